package app.tiffin.webhook;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import java.net.URI;
import java.util.Optional;

/** Where events go and what signs them. A URL may hold a secret too, so none of this is ever logged. */
record WebhookSettings(URI url, String secret, Optional<String> previousSecret) {

    /** Empty if no webhook is wanted. */
    static Optional<WebhookSettings> of(Variables variables) {
        return variables
                .url("TIFFIN_WEBHOOK_URL")
                .map(url -> new WebhookSettings(
                        url,
                        variables
                                .secret("TIFFIN_WEBHOOK_SECRET")
                                .orElseThrow(() -> new InvalidSettingException(
                                        "TIFFIN_WEBHOOK_URL needs TIFFIN_WEBHOOK_SECRET, which signs the events.")),
                        variables.text("TIFFIN_WEBHOOK_PREVIOUS_SECRET")));
    }

    @Override
    public String toString() {
        return "WebhookSettings";
    }
}
