const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const tsx = require("tsx/cjs/api");

const { functionMetadata } = tsx.require("./scripts/function-metadata.ts", __filename);
const { LANGUAGES } = tsx.require("./src/i18n/language.ts", __filename);

const dist = path.resolve(__dirname, process.env.MODI_DIST ?? "dist");

/** What every build shares. Types are the job of `npm run typecheck`. */
function base(name, mode) {
  return {
    name,
    mode,
    context: __dirname,
    devtool: mode === "development" && "source-map",
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [{ test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } }],
    },
    cache: {
      type: "filesystem",
      ...(process.env.MODI_DIST && { cacheDirectory: `${dist}-cache` }),
      buildDependencies: { config: [__filename] },
    },
    optimization: {
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.esbuildMinify,
          minimizerOptions: { charset: "utf8" },
          parallel: false,
        }),
      ],
    },
    performance: false,
    stats: "errors-warnings",
  };
}

/** Static files that refer to each other by relative addresses, so any host and path will do. */
function addin(mode) {
  return {
    ...base("addin", mode),
    entry: {
      "load-office": "./src/addin/load-office.ts",
      taskpane: "./src/addin/taskpane.ts",
    },
    output: {
      path: path.join(dist, "addin"),
      // The manifest names taskpane.js. The rest is hashed, as Office caches eagerly.
      filename: "[name].js",
      chunkFilename: "[name].[contenthash:8].js",
      clean: true,
    },
    plugins: [
      new HtmlPlugin({
        template: "src/addin/taskpane.html",
        filename: "taskpane.html",
        inject: false,
        hash: true,
      }),
      new CopyPlugin({
        patterns: [
          "manifest.xml",
          "assets/*.png",
          ...LANGUAGES.map((language) => ({
            from: "src/addin/cell-functions.ts",
            to: language === "en" ? "functions.json" : `functions-${language}.json`,
            transform: (_, source) => functionMetadata(source, language),
          })),
        ],
      }),
    ],
  };
}

/** For sideloading. Asking for the certificate installs an authority, so only serving does it. */
async function devServer() {
  const { getHttpsServerOptions } = require("office-addin-dev-certs");
  return {
    host: "localhost",
    port: 3000,
    server: { type: "https", options: await getHttpsServerOptions() },
    headers: { "Access-Control-Allow-Origin": "*" },
    static: false,
    hot: false,
  };
}

module.exports = async (env, { mode = "production" }) => [
  { ...addin(mode), ...(env.WEBPACK_SERVE && { devServer: await devServer() }) },
];
