/** Reads and sets the playground's two forms, whose controls are named after the element's properties. */
const controlsOf = (form) => [...form.querySelectorAll('[name]')];

function valueOf(control) {
  if (control.type === 'checkbox') return control.checked;
  if (control.type === 'number') return control.value && control.validity.valid ? control.valueAsNumber : '';
  return control.value;
}

/** What is set in the controls that are not disabled. */
export const readForm = (form) =>
  Object.fromEntries(
    controlsOf(form)
      .filter((control) => !control.disabled)
      .map((control) => [control.name, valueOf(control)])
      .filter(([, value]) => value || value === 0),
  );

/** Resets the form, and then sets the controls that `values` names. */
export function fillForm(form, values = {}) {
  form.reset();
  for (const control of controlsOf(form)) {
    if (control.name in values) control[control.type === 'checkbox' ? 'checked' : 'value'] = values[control.name];
  }
}
