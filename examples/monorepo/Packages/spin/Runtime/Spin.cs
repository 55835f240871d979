using UnityEngine;

namespace Example
{
    public sealed class Spin : MonoBehaviour
    {
        [SerializeField] private Vector3 degreesPerSecond = new Vector3(0f, 90f, 0f);

        private void Update() => transform.Rotate(degreesPerSecond * Time.deltaTime);
    }
}
