/** The messages that the panel sends to the page around it. The page sends none. */
export type PanelMessage = "tiffin:close" | "tiffin:reload";
