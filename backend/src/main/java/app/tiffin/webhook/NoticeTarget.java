package app.tiffin.webhook;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.annotation.Post;
import io.micronaut.json.JsonMapper;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;

/** A notice in the form that its address expects: Discord's, Slack's, or else plain text, as ntfy takes it. */
record NoticeTarget(URI url, JsonMapper json) implements Target {

    private static final Pattern MARKDOWN = Pattern.compile("[\\\\*_~`|<>\\[\\]#@:]");
    private static final int DISCORD_NO_EMBEDS = 1 << 2;

    /** The event is the sentences on one line, and the link on the next. */
    @Override
    public Post postOf(String event) {
        String path = requireNonNullElse(url.getPath(), "");
        if (path.startsWith("/services/") || path.endsWith("/slack")) {
            String text = event.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
            return asJson(Map.of("text", text, "mrkdwn", false, "unfurl_links", false));
        }
        if (path.matches("/api(/v\\d+)?/webhooks/.*")) {
            int link = event.indexOf('\n');
            String content = MARKDOWN.matcher(event.substring(0, link)).replaceAll("\\\\$0") + event.substring(link);
            return asJson(Map.of(
                    "content", content, "allowed_mentions", Map.of("parse", List.of()), "flags", DISCORD_NO_EMBEDS));
        }
        return new Post(event, Map.of("Content-Type", "text/plain; charset=utf-8"));
    }

    @Override
    public String toString() {
        return "NoticeTarget";
    }

    private Post asJson(Map<String, Object> body) {
        return new Post(Uncheck.get(() -> json.writeValueAsString(body)), Map.of("Content-Type", "application/json"));
    }
}
