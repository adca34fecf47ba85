class CategoryPicker extends EnumPicker.EnumPickerElement {
  async loadOptions(signal) {
    const response = await fetch('/api/categories', { signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  }

  createOption = async (name) => {
    const response = await fetch('/api/categories', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ name }),
    });
    const reply = await response.json();
    if (!response.ok) throw new Error(reply.error);
    return reply;
  };
}

customElements.define('category-picker', CategoryPicker);
