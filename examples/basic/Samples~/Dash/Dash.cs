using Example;
using UnityEngine;

public sealed class Dash : MonoBehaviour
{
    [SerializeField] private Cooldown cooldown = new Cooldown();
    [SerializeField] private float distance = 3f;

    public void Trigger()
    {
        if (cooldown.TryUse()) transform.position += transform.forward * distance;
    }
}
