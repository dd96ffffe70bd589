function canSubmit(): boolean {
  let wasHeard = false;
  const form = document.body.appendChild(document.createElement('form'));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    wasHeard = true;
  });
  form.requestSubmit();
  form.remove();
  return wasHeard;
}

/**
 * Without `allow-forms` the browser does not even fire `submit`, so no answer could be checked. Our forms send nothing,
 * and need only that event. Enter in a field arrives here as a click on the form's button.
 */
export function keepFormsWorking(): void {
  if (canSubmit()) return;
  document.addEventListener('click', (event) => {
    const submitter = event.target instanceof Element ? event.target.closest('button') : null;
    if (event.defaultPrevented || submitter?.type !== 'submit' || !submitter.form) return;
    event.preventDefault();
    if (submitter.form.reportValidity())
      submitter.form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter }));
  });
}
