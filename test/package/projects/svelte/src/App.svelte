<script>
  import 'enum-picker';

  const statuses = $state([{ key: 0, label: 'None' }, { key: 8, label: 'Active' }, { key: 23, label: 'On leave' }]);
  let status = $state(8);
  let history = $state([]);
  let access = $state(5);

  function changeInPlace() {
    statuses[1].label = 'Working';
    history.push(8);
  }
</script>

<enum-picker id="status" label="Status" options={statuses} boundKey={status} onchange={(event) => (status = event.detail)} clearable></enum-picker>
<enum-picker id="history" label="History" options={statuses} boundKey={[...history]} onchange={(event) => (history = event.detail)} multiple></enum-picker>
<enum-picker id="access" label="Access" options={{ Read: 1, Write: 2, Execute: 4 }} boundKey={access} onchange={(event) => (access = event.detail)} flags></enum-picker>
<enum-label id="label" options={statuses} boundKey={status}></enum-label>
<enum-picker id="growing" label="Status" options={$state.snapshot(statuses)} boundKey={status} readonly></enum-picker>

<p>
  {#each [0, 8, null] as key}
    <button id="set-{`${key}`}" onclick={() => (status = key)}>Set {`${key}`}</button>
  {/each}
  <button id="set-array" onclick={() => (history = [23, 0])}>Set an array</button>
  <button id="in-place" onclick={changeInPlace}>Change in place</button>
</p>
<pre id="model">{JSON.stringify({ status, history, access })}</pre>
