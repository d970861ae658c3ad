/** The messages that the panel sends to the page around it. The page sends none. */
export type PanelMessage = "tiffin:close" | "tiffin:reload";

/** What the content script asks of the background worker: to open Tiffin in a tab. */
export type TabRequest = "tiffin:tab";
