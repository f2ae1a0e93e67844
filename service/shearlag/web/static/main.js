// Start the page: load the stored work, follow the address, and let each view render from the state.

import { connectEditor } from "./editor/editor.js";
import { connectProject } from "./project/project.js";
import { byId } from "./shared/dom.js";
import { keepChoices } from "./shell/choices.js";
import { connectFiles } from "./shell/files.js";
import { connectNavigation } from "./shell/navigation.js";
import { notify } from "./shell/notice.js";
import { connectUndoing } from "./shell/undoing.js";
import { keepLinkInTab } from "./store/link-storage.js";
import { keepInBrowser } from "./store/storage.js";

await keepInBrowser({
  onStoring: (isKept) => {
    byId("not-kept").hidden = isKept;
  },
  onConflict: () => notify("Another tab changed the project first, and its version is shown. Undo brings back this tab's.", "warning"),
});
keepLinkInTab(() => notify("This browser is not storing your changes to the link, so a reload would lose them.", "warning"));
keepChoices();
connectUndoing();
connectFiles();
connectNavigation();
connectEditor();
connectProject();
