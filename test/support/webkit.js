import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { WebdriverLauncher } from '@web/test-runner-webdriver';

/** WebDriver's code points for named keys. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Insert: '\ue016',
  Delete: '\ue017',
  F1: '\ue031',
  F2: '\ue032',
  F4: '\ue034',
  F8: '\ue038',
  Meta: '\ue03d',
  '\n': '\ue006',
};
const BUTTONS = ['left', 'middle', 'right'];

const down = (key) => ({ type: 'keyDown', value: KEYS[key] ?? key });
const up = (key) => ({ type: 'keyUp', value: KEYS[key] ?? key });
const stroke = (key) => [down(key), up(key)];
const moveTo = (x, y) => ({ type: 'pointerMove', duration: 0, x, y });
const button = (type, options) => ({ type, button: BUTTONS.indexOf(options?.button ?? 'left') });

async function untilListening(port) {
  for (let tries = 0; ; tries++) {
    const socket = connect(port, '127.0.0.1');
    try {
      await once(socket, 'connect');
      return void socket.destroy();
    } catch (error) {
      if (tries === 100) throw error;
      await pause(100);
    }
  }
}

/**
 * Runs WebKitGTK, which needs a display. The runner's WebDriver input drops doubled letters and
 * cannot hold a key down, so this launcher offers a keyboard and a mouse as Puppeteer does.
 */
export class WebKitLauncher extends WebdriverLauncher {
  type = 'puppeteer';
  #server;

  constructor(port) {
    super({
      hostname: '127.0.0.1',
      port,
      capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
    });
  }

  async initialize(config) {
    const { port } = this.options;
    this.#server = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
    process.on('exit', () => this.#server.kill());
    await once(this.#server, 'spawn');
    await untilListening(port);
    await super.initialize(config);
    this.name = 'WebKit';
  }

  async stop() {
    await super.stop();
    this.#server?.kill();
  }

  getPage() {
    const keys = (...actions) => this.driver.performActions([{ type: 'key', id: 'keys', actions }]);
    const mouse = (...actions) =>
      this.driver.performActions([{ type: 'pointer', id: 'mouse', actions }]);
    return {
      keyboard: {
        down: (key) => keys(down(key)),
        up: (key) => keys(up(key)),
        press: (key) => keys(...stroke(key)),
        type: (text) => keys(...[...text].flatMap(stroke)),
      },
      mouse: {
        move: (x, y) => mouse(moveTo(x, y)),
        down: (options) => mouse(button('pointerDown', options)),
        up: (options) => mouse(button('pointerUp', options)),
        click: (x, y, options) =>
          mouse(moveTo(x, y), button('pointerDown', options), button('pointerUp', options)),
        reset: () => this.driver.releaseActions(),
      },
    };
  }
}
