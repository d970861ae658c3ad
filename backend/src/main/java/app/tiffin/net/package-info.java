/** How Tiffin makes HTTP requests: the one client's configuration, and proxies. */
@NullMarked
package app.tiffin.net;

import org.jspecify.annotations.NullMarked;
