module.exports = require("segmentry/drop-in/wrap-ansi");
