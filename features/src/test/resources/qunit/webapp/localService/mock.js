window.mocked = true;
