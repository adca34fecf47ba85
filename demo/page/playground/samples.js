/** Lists to start from, each with the fields, the attributes and the key that suit it. */
export const SAMPLES = {
  TypeScript: {
    attributes: { label: 'Status', name: 'status', clearable: true },
    key: 23,
    text: `export enum Status {
  /** At work, and on the payroll */
  Active = 8,
  /** Away, and expected back */
  OnLeave = 23,
  /** Has signed, but not yet started */
  Pending = 29,
  /** No longer works here */
  Retired = 47,
}
`,
  },
  'C#': {
    attributes: { label: 'Permissions', name: 'permissions' },
    key: 5,
    text: `[Flags]
public enum Permissions
{
    None = 0,
    Read = 1 << 0,
    Write = 1 << 1,
    [Display(Name = "Share with others")]
    Share = 1 << 2,
    ManageUsers = 1 << 3,
    All = Read | Write | Share | ManageUsers,
}
`,
  },
  JSON: {
    fields: { colorField: 'color', keyType: 'bigint' },
    attributes: { label: 'Topics', name: 'topics', multiple: true, searchable: true },
    key: [9007199254740993n, 9007199254740997n],
    text: `[
  {"id": 9007199254740993, "name": "Bug", "color": "#dc2626"},
  {"id": 9007199254740995, "name": "Idea", "color": "#9333ea"},
  {"id": 9007199254740997, "name": "Docs", "color": "#2563eb"},
  {"id": 9007199254740999, "name": "Test", "color": "#16a34a"}
]
`,
  },
  CSV: {
    fields: { groupField: 'region', iconField: 'flag' },
    attributes: { label: 'Country', name: 'country', searchable: true, clearable: true },
    key: '040',
    text: `code,name,region,flag
012,Algeria,Africa,🇩🇿
384,Côte d'Ivoire,Africa,🇨🇮
032,Argentina,Americas,🇦🇷
076,Brazil,Americas,🇧🇷
004,Afghanistan,Asia,🇦🇫
410,"Korea, Republic of",Asia,🇰🇷
040,Austria,Europe,🇦🇹
056,Belgium,Europe,🇧🇪
`,
  },
  YAML: {
    attributes: { label: 'Ships to', name: 'country' },
    key: 'NO',
    text: `# NO is Norway here, not false.
DK: Denmark
FI: Finland
IS: Iceland
NO: Norway
SE: Sweden
`,
  },
  OpenAPI: {
    attributes: { label: 'Order', name: 'order' },
    key: 20,
    text: `openapi: 3.1.0
info: { title: Shop, version: '1' }
components:
  schemas:
    OrderState:
      type: integer
      enum: [10, 20, 30]
      x-enum-varnames: [AwaitingPayment, BeingPacked, Shipped]
    Delivery:
      type: string
      enum: [standard, next_day, collect_in_person]
`,
  },
};
