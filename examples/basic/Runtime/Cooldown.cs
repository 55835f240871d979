using System;
using UnityEngine;

namespace Example
{
    /// <summary>Lets something happen at most once in a given time.</summary>
    [Serializable]
    public sealed class Cooldown
    {
        [SerializeField, Min(0f)] private float seconds = 1f;
        [NonSerialized] private float readyAt;

        public float Remaining => Mathf.Max(0f, readyAt - Time.time);

        public bool IsReady => Remaining <= 0f;

        /// <summary>Starts the cooldown and returns true, unless it is still running.</summary>
        public bool TryUse()
        {
            if (!IsReady) return false;
            readyAt = Time.time + seconds;
            return true;
        }
    }
}
