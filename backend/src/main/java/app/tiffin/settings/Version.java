package app.tiffin.settings;

/** The release, as {@code --version} and the OpenAPI file name it. A test keeps it equal to the build's. */
public final class Version {

    public static final String NUMBER = "1.2.0";

    private Version() {}
}
