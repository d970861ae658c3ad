package app.tiffin.imports.stepped;

/** Ends whatever the process was doing, as a kill would: nothing catches it, and open transactions are lost. */
final class Killed extends Error {}
