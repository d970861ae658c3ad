/** All that the panel ever says to the page around it. Nothing is said the other way. */
export type PanelMessage = "tiffin:close" | "tiffin:reload";
