import { keepButtonOnPage } from "./button";
import { openPanel } from "./panel";

keepButtonOnPage(openPanel);
