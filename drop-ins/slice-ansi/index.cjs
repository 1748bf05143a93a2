module.exports = require("segmentry/drop-in/slice-ansi");
