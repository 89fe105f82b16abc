package core

// Advice returns the part of a message from "; want" on, for one that names the value at fault.
func (s Status) Advice() string {
	message := s.Message()
	for i := range message {
		if message[i] == ';' {
			return message[i:]
		}
	}
	return ""
}

// A Failure is the error of every package that Go programs call. It matches its kind, by errors.Is.
type Failure struct {
	Kind    error
	Message string
}

func (f *Failure) Error() string { return f.Message }
func (f *Failure) Unwrap() error { return f.Kind }
