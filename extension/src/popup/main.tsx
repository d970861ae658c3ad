import "../ui/base.css";
import { render } from "preact";
import { checkService } from "../app/service";
import { Popup } from "./popup";

render(<Popup />, document.body);
checkService();
