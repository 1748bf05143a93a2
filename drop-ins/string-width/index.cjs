module.exports = require("segmentry/drop-in/string-width");
