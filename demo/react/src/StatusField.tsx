import { EnumPicker } from 'enum-picker/react';
import { useState } from 'react';

enum Status {
  Active = 'ACTIVE',
  OnLeave = 'ON_LEAVE',
}

export function StatusField() {
  const [status, setStatus] = useState(Status.OnLeave);
  return <EnumPicker label="Employment" enumType={Status} boundKey={status} onChange={setStatus} />;
}
