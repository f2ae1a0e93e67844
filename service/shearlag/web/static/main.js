// Start the page: load the stored work, follow the address, and let each view render from the state.

import { connectEditor } from "./editor/editor.js";
import { connectProject } from "./project/project.js";
import { byId } from "./shared/dom.js";
import { connectFiles } from "./shell/files.js";
import { connectNavigation } from "./shell/navigation.js";
import { notify } from "./shell/notice.js";
import { connectUndoing } from "./shell/undoing.js";
import { keepInBrowser } from "./store/storage.js";

await keepInBrowser({
  onStoring: (isKept) => {
    byId("not-kept").hidden = isKept;
  },
  onConflict: () => notify("Another tab changed the project first, and its version is shown. Undo brings back this tab's.", "warning"),
});
connectUndoing();
connectFiles();
connectNavigation();
connectEditor();
connectProject();
