package display

import (
	"sync"
	"sync/atomic"
	"time"
)

const (
	quietFor    = time.Second
	reportEvery = 100 * time.Millisecond
)

var taskCount atomic.Int64

// Task reports the progress of work once it has taken over a second.
type Task struct {
	mutex    sync.Mutex
	progress Progress
	due      time.Time
	shown    bool
}

// Start begins a task of total steps.
func Start(label string, total int) *Task {
	return &Task{
		progress: Progress{ID: int(taskCount.Add(1)), Label: label, Total: total},
		due:      time.Now().Add(quietFor),
	}
}

// Add records steps as done. It is safe for concurrent use.
func (t *Task) Add(steps int) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.progress.Done += steps
	if now := time.Now(); now.After(t.due) {
		t.due, t.shown = now.Add(reportEvery), true
		sink().Progress(t.progress)
	}
}

// Finish ends the task and clears its progress.
func (t *Task) Finish() {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.shown {
		t.progress.Finished, t.shown = true, false
		sink().Progress(t.progress)
	}
}
