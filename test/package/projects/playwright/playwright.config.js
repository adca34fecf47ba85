const { executablePath, env } = JSON.parse(process.env.CHROME_OPTIONS);

export default { workers: 1, use: { launchOptions: { executablePath, env } } };
