// The exported API as it was released, without its code. "make lint" has apidiff compare the present API with it.
// It is kept as source so that the check needs neither the history nor a binary file. A release adds what it exports.
module sawfront

go 1.26.0
