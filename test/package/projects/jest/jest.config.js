module.exports = {
  testEnvironment: 'jsdom',
  transform: { '\\.m?[jt]sx?$': 'babel-jest' },
  transformIgnorePatterns: ['/node_modules/(?!(enum-picker|lit|lit-html|lit-element|@lit|@lit-labs)/)'],
};
