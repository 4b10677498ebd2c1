"""jupyter_kernel_test with every kind of sample, and what only a real kernel manager can check."""

import signal
import unittest

import jupyter_kernel_test
from jupyter_client.manager import start_new_kernel

TIMEOUT = 60


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = "navarch"
    language_name = "go"
    file_extension = ".go"

    code_hello_world = 'fmt.Println("hello, world")'
    code_stderr = 'import "os"\nfmt.Fprintln(os.Stderr, "mayday")'
    code_generate_error = 'panic("aground")'
    code_page_something = "?navarch.Size"
    code_inspect_sample = "navarch.Size"
    code_clear_output = 'import "github.com/navarch-go/navarch/display"\ndisplay.Clear()'
    completion_samples = [
        {"text": "math.Hyp", "matches": {"Hypot"}},
        {"text": 'navarch.Of("lpp_m", 150).Select("wetted_m', "matches": {"wetted_m2"}},
    ]
    complete_code_samples = ["1", "x := 2", "func f() {\n}", "%help"]
    incomplete_code_samples = ["func f() {", "x := []int{1,", "s := `open"]
    invalid_code_samples = ["x := := 2", ")"]
    code_execute_result = [
        {"code": "1+2+3", "result": "6"},
        {"code": "math.Hypot(3, 4)", "result": "5"},
        {"code": 'navarch.Of("lpp_m", 150)', "mime": "text/html"},
    ]
    code_display_data = [
        {"code": 'navarch.Show(navarch.Of("lpp_m", 150))', "mime": "text/html"},
        {"code": 'navarch.Show(navarch.Curve("x", "y", 0, 1, math.Sqrt))', "mime": "image/png"},
    ]
    code_history_pattern = "1?2*"
    supported_history_operations = ("tail", "range", "search")


class Lifecycle(unittest.TestCase):
    def setUp(self):
        self.manager, self.client = start_new_kernel(kernel_name="navarch")
        self.addCleanup(self.manager.shutdown_kernel, now=True)
        self.addCleanup(self.client.stop_channels)
        self.assertEqual(self.status_of("kept := 7"), "ok")

    def status_of(self, code):
        return self.client.execute(code, reply=True, timeout=TIMEOUT)["content"]["status"]

    def assert_interrupts(self, interrupt):
        self.client.execute('fmt.Println("started")\nfor {}')
        while self.client.get_iopub_msg(timeout=TIMEOUT)["msg_type"] != "stream":
            pass
        interrupt()
        self.assertEqual(self.client.get_shell_msg(timeout=TIMEOUT)["content"].get("ename"), "Interrupted")
        self.assertEqual(self.status_of("kept + 1"), "ok")

    def test_interrupt_by_signal(self):
        self.assert_interrupts(lambda: self.manager.signal_kernel(signal.SIGINT))

    def test_interrupt_by_message(self):
        self.assert_interrupts(self.manager.interrupt_kernel)

    def test_restart_forgets(self):
        self.manager.restart_kernel()
        self.client.wait_for_ready(timeout=TIMEOUT)
        self.assertEqual(self.status_of("kept"), "error")
        self.assertEqual(self.status_of("1 + 1"), "ok")

    def test_shutdown_is_clean(self):
        process = self.manager.provisioner.process
        self.client.shutdown()
        self.assertEqual(process.wait(timeout=TIMEOUT), 0)


if __name__ == "__main__":
    unittest.main(verbosity=2)
