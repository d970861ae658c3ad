package app.tiffin.category;

import app.tiffin.category.payee.MerchantName;
import org.jspecify.annotations.Nullable;

/** A payee's text, cleaned once so that it can be compared often. */
public final class Merchant {

    private final MerchantName name;

    private Merchant(MerchantName name) {
        this.name = name;
    }

    public static Merchant of(String text) {
        return new Merchant(MerchantName.of(text));
    }

    /** See {@link Payees#key}. */
    public String key() {
        return name.key();
    }

    /** See {@link Payees#alike}. */
    public boolean isLike(Merchant other) {
        return name.isLike(other.name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Merchant merchant && name.equals(merchant.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
