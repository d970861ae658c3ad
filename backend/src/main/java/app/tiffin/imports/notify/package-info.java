/** Works out what waits for the user, and tells them once. */
@NullMarked
package app.tiffin.imports.notify;

import org.jspecify.annotations.NullMarked;
