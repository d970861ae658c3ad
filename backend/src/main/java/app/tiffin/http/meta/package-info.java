/** What the service says about itself, to anyone: its health and its OpenAPI file. */
@NullMarked
package app.tiffin.http.meta;

import org.jspecify.annotations.NullMarked;
