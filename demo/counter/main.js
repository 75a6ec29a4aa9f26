import 'ml-elements/controls';
import 'ml-elements/dialog';

const STEP_SIZES = [1, 5, 10];

/** A dialog calls these methods by the names in its `data-handler` and `leave` attributes. */
class Counter {
  count = 0;
  stepSize = 1;

  increment() {
    this.count += this.stepSize;
  }

  decrement() {
    this.count -= this.stepSize;
  }

  setCount(dialog) {
    const field = dialog.getControl('newCount');
    if (field.reportValidity()) this.count = field.value ?? 0;
  }

  getCount(dialog) {
    dialog.getControl('count').value = this.count;
  }

  takeStepSize(dialog) {
    this.stepSize = Number(dialog.values.stepSize);
  }

  takePosition(dialog) {
    this.stepSize = STEP_SIZES[dialog.getControl('stepSize').selectedIndex] ?? 1;
  }
}

for (const dialog of document.querySelectorAll('ml-dialog')) dialog.handler = new Counter();

document.querySelector('#open').addEventListener('click', async () => {
  const dialog = document.querySelector('#pages');
  const { ok } = await dialog.execute();
  const outcome = document.querySelector('#outcome');
  outcome.args = { count: dialog.handler.count };
  outcome.setAttribute('id-suffix', ok ? 'finished' : 'cancelled');
});
