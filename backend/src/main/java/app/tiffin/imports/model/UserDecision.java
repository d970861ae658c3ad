package app.tiffin.imports.model;

import app.tiffin.match.duplicates.Match;
import app.tiffin.match.duplicates.Tie;
import io.micronaut.data.annotation.Embeddable;
import io.micronaut.serde.annotation.SerdeImport;
import io.micronaut.serde.annotation.Serdeable;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said should become of a row.
 *
 * @param about the key of the match that they saw, if that was why the row was not to be sent
 */
@Embeddable
@Serdeable
public record UserDecision(DecisionKind kind, @Nullable String about, Match.@Nullable Basis basis) {

    /** The names are stored. */
    @Serdeable
    public enum DecisionKind {
        /** About a match, this says that the two are different. */
        INCLUDED,
        LEFT_OUT,
        SAME,
        /** They are the same, and the match is to get the row's amount. */
        REPLACE
    }

    /** Declares JSON serialisation for a type of the {@code match} package, which may not depend on the framework. */
    @SerdeImport(Match.Basis.class)
    interface StoredMatchTypes {}

    public static UserDecision to(DecisionKind kind) {
        return new UserDecision(kind, null, null);
    }

    /** To leave out a row because of its match is to say that they are the same. */
    UserDecision about(RowPair pair) {
        return new UserDecision(kind == DecisionKind.LEFT_OUT ? DecisionKind.SAME : kind, pair.key(), pair.basis());
    }

    public Tie tie() {
        return switch (kind) {
            case INCLUDED -> Tie.toBeSent(about);
            case LEFT_OUT -> Tie.LEFT_OUT;
            case SAME, REPLACE -> new Tie(Tie.TieKind.MATCHED, about, basis, true);
        };
    }
}
