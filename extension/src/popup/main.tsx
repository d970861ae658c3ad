import "../ui/base.css";
import { render } from "preact";
import { Popup } from "./popup";

render(<Popup />, document.body);
