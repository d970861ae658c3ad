/** What planning and sending share: changes of status, and the threads that do the work. */
@NullMarked
package app.tiffin.imports.work;

import org.jspecify.annotations.NullMarked;
