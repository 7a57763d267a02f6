import { connection } from './kit/api.js';
import { language } from './kit/words.js';
import { showHistory } from './pages/history.js';
import { showOverview } from './pages/overview.js';
import { showRun } from './pages/run.js';
import { showSignIn } from './pages/sign-in.js';
import { showStart } from './pages/start.js';
import { Shell } from './shell/shell.js';

const pages = { '': showOverview, start: showStart, runs: showRun, history: showHistory };
const main = document.getElementById('page');
const shell = new Shell(open);
let leaving = new AbortController();

/** Shows the page that the address names. Its signal tells a page when it has been left. */
function open() {
  leaving.abort();
  leaving = new AbortController();
  const [path, query] = location.hash.replace(/^#\/?/, '').split('?');
  const [name, id] = path.split('/');
  const show = connection.needsToken ? showSignIn : Object.hasOwn(pages, name) ? pages[name] : showOverview;
  document.documentElement.lang = language();
  main.replaceChildren();
  main.focus({ preventScroll: true });
  scrollTo(0, 0);
  shell.enter(name, id, leaving.signal);
  show({ main, shell, id, query: new URLSearchParams(query), signal: leaving.signal });
}

connection.onTokenNeeded = open;
addEventListener('hashchange', open);
open();
