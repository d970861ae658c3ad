package app.tiffin.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** Makes keys and compares them. A key has 256 random bits, so a slow or salted hash would add nothing. */
final class Secrets {

    private static final int KEY_BYTES = 32;

    private Secrets() {}

    /** The prefix lets a secret scanner, or a person, tell what a stray key opens. */
    static String newKey() {
        byte[] random = new byte[KEY_BYTES];
        new SecureRandom().nextBytes(random);
        return "tiffin_" + HexFormat.of().formatHex(random);
    }

    static String hash(String secret) {
        return DigestUtils.sha256Hex(secret);
    }

    /** Takes the same time wherever the two differ. */
    static boolean same(String hash, String otherHash) {
        return MessageDigest.isEqual(hash.getBytes(UTF_8), otherHash.getBytes(UTF_8));
    }
}
