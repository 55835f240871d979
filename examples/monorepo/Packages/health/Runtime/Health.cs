using UnityEngine;

namespace Example
{
    public sealed class Health : MonoBehaviour
    {
        [SerializeField, Min(1)] private int points = 10;

        public Signal Died { get; } = new Signal();

        public void Damage(int amount)
        {
            if (points <= 0) return;
            points -= amount;
            if (points <= 0) Died.Raise();
        }
    }
}
