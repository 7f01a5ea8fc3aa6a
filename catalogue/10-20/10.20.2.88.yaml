format: 1
label: "10.20.2.88"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,1,1,0,1,2,2,-2,-1], [-2,1,0,1,0,2,-2,1,2,1], [-1,1,-2,0,2,1,2,-2,0,1], [-1,1,2,-2,0,0,1,-1,2,-2], [-1,2,-1,2,-2,-2,0,-1,0,-1], [-1,2,1,-2,0,-1,-1,0,-2,2], [0,-1,2,1,-2,1,1,-2,0,2], [0,0,0,0,0,-2,2,2,2,2]]
primitive: true
components: ["10.20.2.88"]
transpose: "10.20.2.108"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,4,-7,-2,-8,9,3,5,-6,1], columns: [-6,7,10,8,9,1,-2,-4,-5,-3]}]
transpose_witness: {rows: [5,-2,-1,-6,3,-7,-8,4,10,9], columns: [-2,7,-5,9,1,8,6,4,-3,-10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
