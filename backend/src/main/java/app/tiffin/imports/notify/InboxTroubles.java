package app.tiffin.imports.notify;

import app.tiffin.imports.work.Wakeup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** What goes wrong in the watched folder before there is an import to show it. */
@Singleton
public class InboxTroubles {
    private final Wakeup wakeup;
    private volatile Set<String> sentences = Set.of();

    InboxTroubles(Wakeup wakeup) {
        this.wakeup = wakeup;
    }

    /** All that is wrong just now. */
    public void are(Set<String> now) {
        if (!now.equals(sentences)) {
            sentences = Set.copyOf(now);
            wakeup.ring();
        }
    }

    List<Need> asNeeds() {
        return sentences.stream()
                .sorted()
                .map(sentence -> new Need("inbox " + sentence, sentence, "/setup"))
                .toList();
    }
}
