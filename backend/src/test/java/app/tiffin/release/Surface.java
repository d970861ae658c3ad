package app.tiffin.release;

import static java.util.stream.Collectors.toCollection;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What Tiffin promises, as a line for each route, parameter, field, value and flag. */
final class Surface {

    private final Set<String> lines = new TreeSet<>();

    private Surface() {}

    static Set<String> of(String yaml) {
        OpenAPI api = new OpenAPIV3Parser().readContents(yaml).getOpenAPI();
        Surface surface = new Surface();
        api.getPaths()
                .forEach((path, item) -> item.readOperationsMap()
                        .forEach((method, operation) -> surface.addRoute(method + " " + path, operation)));
        api.getComponents().getSchemas().forEach(surface::addSchema);
        return surface.lines;
    }

    static Set<String> of(CommandLine tiffin) {
        return tiffin.getSubcommands().entrySet().stream()
                .flatMap(command -> command.getValue().getCommandSpec().optionsMap().keySet().stream()
                        .map(flag -> command.getKey() + " " + flag))
                .collect(toCollection(TreeSet::new));
    }

    private void addRoute(String route, Operation operation) {
        operation
                .getResponses()
                .forEach((status, reply) -> lines.add(route + " gives " + status + typeOf(reply.getContent())));
        if (operation.getRequestBody() != null) {
            lines.add(route + " takes" + typeOf(operation.getRequestBody().getContent()));
        }
        Stream.ofNullable(operation.getParameters())
                .flatMap(List::stream)
                .filter(parameter -> parameter.getIn().equals("query"))
                .forEach(parameter -> lines.add(route + " ?" + parameter.getName()));
    }

    private void addSchema(String name, Schema<?> schema) {
        Stream.ofNullable(schema.getEnum()).flatMap(List::stream).forEach(value -> lines.add(name + " = " + value));
        if (schema.getProperties() != null) {
            schema.getProperties().forEach((field, type) -> lines.add(name + "." + field + ": " + typeOf(type)));
        }
    }

    private static String typeOf(Content content) {
        return content == null
                ? ""
                : " " + typeOf(content.values().iterator().next().getSchema());
    }

    private static String typeOf(Schema<?> schema) {
        if (schema.get$ref() != null) {
            return schema.get$ref().replaceAll(".*/", "");
        }
        if (schema.getAllOf() != null) {
            return typeOf(schema.getAllOf().get(0));
        }
        return schema.getItems() == null ? schema.getType() : typeOf(schema.getItems()) + "[]";
    }
}
