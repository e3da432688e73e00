"""Makes databases of several engines, which RDS, DocumentDB and Neptune all list."""
import boto3

rds = boto3.client("rds")
for engine in ("aurora-mysql", "neptune"):
    rds.create_db_cluster(DBClusterIdentifier=engine, Engine=engine, MasterUsername="root", MasterUserPassword="password")
    rds.create_db_cluster_snapshot(DBClusterIdentifier=engine, DBClusterSnapshotIdentifier=engine)
rds.create_db_instance(DBInstanceIdentifier="plain", Engine="postgres", DBInstanceClass="db.t3.micro")
