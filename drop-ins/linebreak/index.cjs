module.exports = require("segmentry/drop-in/linebreak");
