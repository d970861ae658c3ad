package app.tiffin.budget;

public record Tag(long id, String name) {}
