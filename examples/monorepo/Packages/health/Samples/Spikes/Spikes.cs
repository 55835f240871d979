using Example;
using UnityEngine;

public sealed class Spikes : MonoBehaviour
{
    public void Hurt(GameObject target)
    {
        if (target.TryGetComponent(out Health health)) health.Damage(1);
    }
}
