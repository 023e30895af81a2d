"""The sample run of the reprojection of a point cloud."""

from made_clouds import geo_keys, scattered, write_las


def samples(folder):
    points, crs = scattered(20, (458000, 5548000, 300)), geo_keys((3072, 32633))
    cloud = write_las(folder / "cloud.las", points, minor=2, point_format=1, records=[crs])
    return {"reprojectcloud": {"INPUT": cloud, "SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}}
