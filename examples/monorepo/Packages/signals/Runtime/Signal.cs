using System;

namespace Example
{
    public sealed class Signal
    {
        public event Action Raised;

        public void Raise() => Raised?.Invoke();
    }
}
