/** The routes for pairing browsers, and the one that hands out a backup. */
@NullMarked
package app.tiffin.http.access;

import org.jspecify.annotations.NullMarked;
