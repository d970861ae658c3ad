package app.tiffin.lunchmoney;

import app.tiffin.budget.Tag;
import io.micronaut.serde.annotation.Serdeable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tag. Archived ones count too, since their names cannot be taken again. */
@Serdeable.Deserializable
record TagJson(long id, String name) {

    static final int LONGEST_NAME = 100;

    static final Call<List<Tag>> ALL = Call.get(
            "/tags",
            TagsJson.class,
            all -> Fields.required(all.tags()).stream().map(TagJson::toTag).toList());

    static Call<Tag> create(String name) {
        return Call.post("/tags", new NewTagJson(name), TagJson.class, TagJson::toTag);
    }

    private Tag toTag() {
        return new Tag(id, Fields.required(name));
    }

    @Serdeable.Deserializable
    record TagsJson(@Nullable List<TagJson> tags) {}

    @Serdeable.Serializable
    record NewTagJson(String name) {}
}
